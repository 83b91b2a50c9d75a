# From the top of the checkout: docker build -f deploy/Dockerfile -t earshot:0.2.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN mvn -B -q -Dmaven.test.skip -P-release package

# A JDK, because it is sure to have the Vector API's module and keytool.
FROM eclipse-temurin:17-jdk
RUN useradd --uid 10001 --user-group --create-home earshot \
    && install -d -o earshot -g earshot /data /keys /cache
COPY --from=build /build/earshot /build/application.conf /build/LICENSE /build/target/earshot.jar \
    /build/src/assembly/java.options /build/src/assembly/brief.options /opt/earshot/
# The first start records the class-data archive.
RUN /opt/earshot/earshot --version

USER 10001:10001
WORKDIR /data
ENV EARSHOT_CACHE=/cache EARSHOT_OPTS=-XX:MaxRAMPercentage=65
EXPOSE 7440 7441
ENTRYPOINT ["/opt/earshot/earshot"]
CMD ["serve", "--host", "0.0.0.0", "--data", "/data"]

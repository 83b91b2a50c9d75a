package org.earshot.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public, and what is not. */
class BoundaryTest {
    private static final String API = "org.earshot.api";

    @Test
    void signaturesNameOnlyTheJdkAndTheApi() {
        List<String> named = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(API).stream()
                        .filter(BoundaryTest::isVisible)
                        .flatMap(BoundaryTest::typesInSignatures)
                        .map(JavaClass::getBaseComponentType)
                        .filter(type -> !type.isPrimitive())
                        .map(JavaClass::getName)
                        .toList();
        assertThat(named)
                .contains(API + ".Progress")
                .allMatch(name -> name.startsWith("java.") || name.startsWith(API + "."));
    }

    @Test
    void everyOtherPackageGivesItsJobAndSaysThatItIsInternal() throws IOException {
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            assertThat(sources.filter(
                            file -> file.endsWith("package-info.java") && !file.endsWith("api/package-info.java")))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(file).content().contains(" Internal.").doesNotContain("/** Internal."));
        }
    }

    private static Stream<JavaClass> typesInSignatures(JavaClass type) {
        Stream<JavaClass> inherited = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .map(JavaType::getAllInvolvedRawTypes)
                .flatMap(types -> types.stream());
        Stream<JavaClass> declared = type.getMembers().stream()
                .filter(BoundaryTest::isVisible)
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(types -> types.stream());
        Stream<JavaClass> thrown = type.getCodeUnits().stream()
                .filter(BoundaryTest::isVisible)
                .flatMap(unit -> unit.getExceptionTypes().stream());
        return Stream.of(inherited, declared, thrown).flatMap(types -> types);
    }

    private static boolean isVisible(HasModifiers part) {
        return part.getModifiers().contains(JavaModifier.PUBLIC)
                || part.getModifiers().contains(JavaModifier.PROTECTED);
    }
}

# Push the image to where your cluster can pull it, and name it below. Then:
#   earshot keys cluster.p12
#   kubectl create secret generic earshot --from-file=cluster.p12 --from-literal=token="$(openssl rand -hex 16)"
#   kubectl apply -f deploy/kubernetes.yaml
#   kubectl port-forward service/earshot 7440
#   kubectl scale deployment earshot-worker --replicas 20

# Headless, because workers must reach the server by the pod's own address.
apiVersion: v1
kind: Service
metadata:
  name: earshot
spec:
  clusterIP: None
  selector:
    app: earshot-server
  ports:
    - {name: http, port: 7440}
    - {name: cluster, port: 7441}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: earshot-server
spec:
  serviceName: earshot
  replicas: 1
  selector:
    matchLabels:
      app: earshot-server
  template:
    metadata:
      labels:
        app: earshot-server
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: server
          image: earshot:0.2.0
          args: [serve, --host, 0.0.0.0, --data, /data, --threads, "0", --cluster, --cluster-host, $(POD_IP), --keys, /keys/cluster.p12]
          env:
            - name: POD_IP
              valueFrom:
                fieldRef: {fieldPath: status.podIP}
            - name: EARSHOT_TOKEN
              valueFrom:
                secretKeyRef: {name: earshot, key: token}
          ports:
            - {name: http, containerPort: 7440}
            - {name: cluster, containerPort: 7441}
          startupProbe:
            httpGet: {path: /health, port: http}
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /health, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /health, port: http}
            timeoutSeconds: 10
            failureThreshold: 6
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: keys, mountPath: /keys, readOnly: true}
      volumes:
        - name: keys
          secret:
            secretName: earshot
            defaultMode: 0440
            items:
              - {key: cluster.p12, path: cluster.p12}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 20Gi}
---
# A worker listens only while it has a server, so it has a readiness probe but no liveness probe.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: earshot-worker
spec:
  replicas: 2
  selector:
    matchLabels:
      app: earshot-worker
  template:
    metadata:
      labels:
        app: earshot-worker
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: earshot:0.2.0
          args: [worker, --join, "earshot:7441", --port, "7442", --threads, "4", --keys, /keys/cluster.p12]
          ports:
            - {name: cluster, containerPort: 7442}
          readinessProbe:
            tcpSocket: {port: cluster}
          resources:
            requests: {cpu: "4", memory: 2Gi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: cache, mountPath: /cache}
            - {name: keys, mountPath: /keys, readOnly: true}
      volumes:
        - name: cache
          emptyDir: {sizeLimit: 3Gi}
        - name: keys
          secret:
            secretName: earshot
            defaultMode: 0440
            items:
              - {key: cluster.p12, path: cluster.p12}

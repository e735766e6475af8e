apiVersion: 1
providers:
  - name: burza
    folder: Burza
    type: file
    options:
      path: /etc/burza/dashboards

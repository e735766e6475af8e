global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yaml]

scrape_configs:
  - job_name: burza
    dns_sd_configs:
      - names: [burza]
        type: A
        port: 9464
        refresh_interval: 5s

# prometheus --config.file=monitoring/prometheus.yml
scrape_configs:
  - job_name: flagfall
    scrape_interval: 5s
    static_configs:
      - targets: ["127.0.0.1:8080"]
    # For a server with a token:
    # authorization:
    #   credentials_file: flagfall-token

services:
  mila:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 2m
    ports:
      - "127.0.0.1:5080:5080"
    environment:
      MILA_BASE_URL: ${MILA_BASE_URL:-http://localhost:5080}
      MILA_TRUSTED_PROXIES: ${MILA_TRUSTED_PROXIES:-}
    volumes:
      - data:/var/lib/mila

volumes:
  data:

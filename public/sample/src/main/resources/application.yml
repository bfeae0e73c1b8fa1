spring:
  application:
    name: teashop
server:
  port: 8080

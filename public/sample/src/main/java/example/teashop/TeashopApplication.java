package example.teashop;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;

@SpringBootApplication
@EnableMethodSecurity
public class TeashopApplication {
    public static void main(String[] args) {
        SpringApplication.run(TeashopApplication.class, args);
    }
}

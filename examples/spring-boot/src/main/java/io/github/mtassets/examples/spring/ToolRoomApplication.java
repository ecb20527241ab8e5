package io.github.mtassets.examples.spring;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.servlet.AssetServlet;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.ContextClosedEvent;

/** Serves one buffer as an MTConnect agent under {@code /mtconnect}, and as plain REST under {@code /tools}. */
@SpringBootApplication(proxyBeanMethods = false)
public class ToolRoomApplication {
    public static void main(String[] args) {
        SpringApplication.run(ToolRoomApplication.class, args);
    }

    @Bean
    AssetBuffer buffer() {
        return AssetBuffer.create();
    }

    @Bean
    AssetHandler handler(AssetBuffer buffer) {
        return AssetHandler.builder(buffer)
                .device("Mill", "mill-1")
                .allowWrites(true)
                .build();
    }

    @Bean
    AssetServlet servlet(AssetHandler handler) {
        return new AssetServlet(handler);
    }

    @Bean
    ServletRegistrationBean<AssetServlet> agent(AssetServlet servlet) {
        return new ServletRegistrationBean<>(servlet, "/mtconnect/*");
    }

    /** A graceful shutdown waits for running requests, and a stream never ends by itself. */
    @Bean
    ApplicationListener<ContextClosedEvent> endStreams(AssetServlet servlet) {
        return closed -> servlet.endStreams();
    }

    /** An asset id may hold a slash, whose escape Tomcat refuses unless told otherwise. */
    @Bean
    TomcatConnectorCustomizer slashesInIds() {
        return connector -> connector.setEncodedSolidusHandling("passthrough");
    }

    @Bean
    HealthIndicator assets(AssetHandler handler) {
        return () -> Health.up()
                .withDetail("requests", handler.getRequestCount())
                .withDetail("refusals", handler.getRefusalCount())
                .withDetail("failures", handler.getFailureCount())
                .build();
    }
}

package io.github.mtassets.agent.servlet;

import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetHandler;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the specification allows a container, and Tomcat does not do. The Spring example tests the rest in Tomcat. */
class AssetServletTest {
    private static final class NoBody extends ServletInputStream {
        @Override
        public int read() {
            return -1;
        }

        @Override
        public boolean isFinished() {
            return true;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {}
    }

    private static <T> T answering(Class<T> type, BiFunction<String, Object, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                        answers.apply(method.getName(), arguments == null ? null : arguments[0])));
    }

    @ParameterizedTest
    @CsvSource({
        "/mt/asset/T1,localhost,200",
        "/mt/asset/T1,other.example,403",
        "/./mt/./asset/T1,localhost,200",
        "/x/../mt/x/../asset/T1,localhost,200",
        "/mt;v=1/assets;jsessionid=1A,localhost,200",
        "/mt/asset/T1;jsessionid=1A,localhost,200",
        "/mt/asset/T9;T1;JSESSIONID=1A,localhost,200",
        "/mt/asset/T9;jsessionid=1A,localhost,404"
    })
    void aContainerThatListsNoHeaders(String path, String host, int status) throws IOException {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(tool("T1"));
        HttpServletRequest request = answering(HttpServletRequest.class, (method, argument) -> switch (method) {
            case "getMethod" -> "HEAD";
            case "getRequestURI" -> path;
            case "getContextPath" -> "";
            case "getServletPath" -> "/mt";
            case "getLocalAddr" -> "127.0.0.1";
            case "getHeader" -> argument.equals("Host") ? host : null;
            case "getInputStream" -> new NoBody();
            case "getHttpServletMapping" -> answering(HttpServletMapping.class, (any, none) -> MappingMatch.PATH);
            default -> null;
        });
        List<Object> statuses = new ArrayList<>();
        HttpServletResponse response = answering(
                HttpServletResponse.class, (method, argument) -> method.equals("setStatus") && statuses.add(argument));
        new AssetServlet(AssetHandler.of(buffer)).service(request, response);
        assertThat(statuses).containsExactly(status);
    }
}

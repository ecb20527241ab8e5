package io.github.mtassets.agent.servlet;

import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.agent.http.ReplyStream;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Serves an {@link AssetHandler} in a servlet container. Register it for a path such as {@code /mtconnect/*}, or for
 * {@code /}; the agent's URL is then that path. Thread-safe.
 *
 * <p>Each open stream holds one of the container's threads, so keep the handler's {@code maxStreams} well below their
 * number. Time limits, compression, authentication and TLS are the container's business.
 */
@SuppressWarnings("serial") // It is registered as an instance, and containers do not serialize those.
public final class AssetServlet extends HttpServlet {
    private static final Pattern LITERAL_ADDRESS =
            Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}|\\[?[\\da-fA-F]*:[\\da-fA-F:.]*(%\\w+)?]?");

    private static final Pattern SESSION_ID = Pattern.compile("(?i);jsessionid=[^;/]*+");
    private static final List<String> NEEDED_HEADERS = List.of(
            "Host", "Origin", "Authorization", "Accept", "Content-Type", "Content-Length", "If-Match", "If-None-Match");

    private final AssetHandler handler;
    private final Set<ReplyStream> streams = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    /** Makes a servlet that passes every request to this handler. */
    public AssetServlet(AssetHandler handler) {
        this.handler = Objects.requireNonNull(handler, "handler");
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        AssetResponse answer = handler.handle(describe(request));
        ReplyStream stream = answer.getStream().orElse(null);
        if (stream != null) {
            send(answer, stream, response);
            return;
        }
        start(answer, response);
        if (answer.getStatus() != HttpServletResponse.SC_NOT_MODIFIED) {
            response.setContentLength(answer.getContentLength());
            if (!request.getMethod().equals("HEAD")) {
                answer.writeBody(response.getOutputStream());
            }
        }
    }

    /** It asks for no parameter, as the container would then take a form's content type at its word and eat the body. */
    private AssetRequest describe(HttpServletRequest request) throws IOException {
        AssetRequest described = AssetRequest.of(request.getMethod(), pathBelowMount(request))
                .withQuery(request.getQueryString())
                .withRemoteAddress(address(request.getRemoteAddr()))
                .withLocalAddress(address(request.getLocalAddr()))
                .withBody(request.getInputStream())
                .withStreamingAllowed(!stopping);
        // A container may keep its headers from being listed.
        Enumeration<String> names = request.getHeaderNames();
        for (String name : names == null ? NEEDED_HEADERS : Collections.list(names)) {
            Enumeration<String> values = request.getHeaders(name);
            described = described.withHeader(
                    name,
                    values != null && values.hasMoreElements()
                            ? String.join(", ", Collections.list(values))
                            : request.getHeader(name));
        }
        return described;
    }

    /**
     * The path as it was sent, but for dot segments and a session id. The container's own path info is decoded, tidied and cut at a semicolon, which would turn a
     * list of ids into one, and an empty device into all devices.
     */
    private static String pathBelowMount(HttpServletRequest request) {
        boolean belowServletPath = request.getHttpServletMapping().getMappingMatch() == MappingMatch.PATH;
        String mount = request.getContextPath() + (belowServletPath ? request.getServletPath() : "");
        String path =
                withoutDotSegments(SESSION_ID.matcher(request.getRequestURI()).replaceAll(""));
        int end = 0;
        for (long steps = Stream.of(mount.split("/", -1))
                        .filter(step -> !step.isEmpty())
                        .count();
                steps > 0;
                steps--) {
            while (path.startsWith("/", end)) {
                end++;
            }
            int slash = path.indexOf('/', end);
            end = slash < 0 ? path.length() : slash;
        }
        return end == path.length() ? "/" : path.substring(end);
    }

    /** Unlike {@link java.net.URI#normalize}, this keeps empty segments, and takes any character. */
    private static String withoutDotSegments(String path) {
        Deque<String> kept = new ArrayDeque<>();
        boolean dots = false;
        for (String segment : path.split("/", -1)) {
            String name = segment.split(";", -1)[0];
            dots = name.equals(".") || name.equals("..");
            if (!dots) {
                kept.addLast(segment);
            } else if (name.equals("..") && kept.size() > 1) {
                kept.removeLast();
            }
        }
        return String.join("/", kept) + (dots ? "/" : "");
    }

    /** Behind a proxy the text may come from a header, and a name must not be looked up. */
    private static @Nullable InetAddress address(@Nullable String text) {
        try {
            return text != null && LITERAL_ADDRESS.matcher(text).matches() ? InetAddress.getByName(text) : null;
        } catch (UnknownHostException noAddress) {
            return null;
        }
    }

    private static void start(AssetResponse answer, HttpServletResponse response) {
        response.setStatus(answer.getStatus());
        answer.getHeaders().forEach(response::setHeader);
    }

    private void send(AssetResponse answer, ReplyStream stream, HttpServletResponse response) {
        streams.add(stream);
        try (stream) {
            if (stopping) {
                stream.close();
            }
            start(answer, response);
            stream.writeTo(response.getOutputStream());
        } catch (IOException clientHasGone) {
            // That is how a stream ends, and no fault for the container to log.
        } finally {
            streams.remove(stream);
        }
    }

    /**
     * Ends the open streams, and gives later requests for one a single part. {@link #destroy} does this too, but a container
     * that shuts down gracefully waits for running requests first, so call it when the shutdown begins.
     */
    public void endStreams() {
        stopping = true;
        streams.forEach(ReplyStream::close);
    }

    /** Lets streams be opened, also after a restart of the container. */
    @Override
    public void init() {
        stopping = false;
    }

    /** Calls {@link #endStreams}. */
    @Override
    public void destroy() {
        endStreams();
    }
}

package io.github.mtassets.xml.internal.mapping;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.IOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.namespace.QName;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * The JAXB runtime for one root type. Contexts are made on first use, so a program pays only for the asset types that
 * it meets; unmarshallers and marshallers are costly too, and are pooled.
 */
public final class Jaxb {
    private static final int POOLED = 16;

    /** The misspelling is the runtime's. */
    private static final String CYCLES_BY_IDENTITY = "org.glassfish.jaxb.objectIdentitityCycleDetection";

    private static final Map<ContentModel, Jaxb> BY_ROOT = new ConcurrentHashMap<>();

    private final JAXBContext context;
    private final ContentModel root;
    private final Queue<Feed> feeds = new ArrayBlockingQueue<>(POOLED);
    private final Queue<Marshaller> marshallers = new ArrayBlockingQueue<>(POOLED);

    /** Sends one root element's events to JAXB. */
    public interface Producer {
        void produce(Feed feed) throws IOException, SAXException;
    }

    /** Takes JAXB's events, and hears of each object just before its start tag. */
    public interface Receiver extends ContentHandler {
        void announce(Bound bound);
    }

    private Jaxb(ContentModel root) {
        this.root = root;
        try {
            // By name, because the filters rely on when this implementation calls its listeners.
            this.context = new JAXBContextFactory().createContext(new Class<?>[] {root.binding()}, Map.of());
        } catch (JAXBException e) {
            throw new IllegalStateException("The generated binding cannot be loaded", e);
        }
    }

    public static Jaxb of(ContentModel root) {
        return BY_ROOT.computeIfAbsent(root, Jaxb::new);
    }

    public Bound unmarshal(Producer producer) throws IOException {
        try {
            Feed feed = feeds.poll();
            if (feed == null) {
                feed = new Feed(context.createUnmarshaller());
            }
            Bound bound = feed.run(producer, root.binding());
            // After a failure its state is unknown, so only then is it not reused.
            feeds.offer(feed);
            return bound;
        } catch (JAXBException e) {
            throw unexpected(e);
        }
    }

    public void marshal(Bound bound, Receiver receiver) throws IOException {
        try {
            Marshaller marshaller = marshallers.poll();
            if (marshaller == null) {
                marshaller = context.createMarshaller();
                marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
                marshaller.setProperty(CYCLES_BY_IDENTITY, false);
            }
            marshaller.setListener(new Marshaller.Listener() {
                @Override
                public void beforeMarshal(Object source) {
                    if (source instanceof Bound next) {
                        receiver.announce(next);
                    }
                }
            });
            marshaller.marshal(element(root.binding(), bound), receiver);
            marshaller.setListener(null);
            marshallers.offer(marshaller);
        } catch (JAXBException e) {
            throw unexpected(e);
        }
    }

    private <T> JAXBElement<T> element(Class<T> type, Bound bound) {
        return new JAXBElement<>(new QName(root.shape().name()), type, type.cast(bound));
    }

    /** JAXB wraps what the filters throw; anything else means that the filters and the binding disagree. */
    private static IllegalStateException unexpected(JAXBException failure) throws IOException {
        for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException io) {
                throw io;
            }
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            }
        }
        return new IllegalStateException("The binding refused an element", failure);
    }
}

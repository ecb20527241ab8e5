import org.jspecify.annotations.NullMarked;

/** Serves and reads MTConnect assets over OPC UA, based on OPC 30070-2. */
@NullMarked
@SuppressWarnings("requires-transitive-automatic") // Milo's jars name their modules in their manifests.
module io.github.mtassets.opcua {
    requires transitive io.github.mtassets.agent;
    requires transitive org.eclipse.milo.opcua.sdk.client;
    requires transitive org.eclipse.milo.opcua.sdk.server;
    requires org.eclipse.milo.opcua.sdk.core;
    requires org.eclipse.milo.opcua.stack.core;
    requires org.eclipse.milo.opcua.stack.transport;
    // Milo needs these, and as an automatic module cannot say so.
    requires org.bouncycastle.pkix;
    requires org.bouncycastle.provider;
    requires org.slf4j;
    requires static org.jspecify;

    exports io.github.mtassets.opcua;
}

/**
 * Assets over OPC UA, based on OPC 30070-2. Serve them with {@link io.github.mtassets.opcua.OpcUaAssetServer} or
 * {@link io.github.mtassets.opcua.AssetNamespace}, and read them with {@link io.github.mtassets.opcua.OpcUaAssetClient}.
 */
@NullMarked
package io.github.mtassets.opcua;

import org.jspecify.annotations.NullMarked;

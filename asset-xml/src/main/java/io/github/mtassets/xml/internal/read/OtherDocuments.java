package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AgentError;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.internal.scan.XmlErrors;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Says what a document is when it is not one of assets. */
final class OtherDocuments {
    private OtherDocuments() {}

    /** Refuses the root that has just started if it is of a kind that an agent or a web server sends instead. */
    static void refuseKnown(Cursor cursor, String root) throws IOException {
        Position position = cursor.source.position();
        switch (root) {
            case "MTConnectError" ->
                throw AssetReadException.ofAgentErrors(errors(new NodeReader(cursor).element()), position);
            case "MTConnectStreams" ->
                throw other(
                        "The input is an MTConnectStreams document, which holds observations; assets come from an agent's /assets",
                        position);
            case "MTConnectDevices" ->
                throw other(
                        "The input is an MTConnectDevices document, which describes machines; assets come from an agent's /assets",
                        position);
            case "html", "HTML" -> throw XmlErrors.webPage(position);
            default -> {}
        }
    }

    static AssetReadException unknownRoot(String root, Position position) {
        return other(
                "The root element " + Text.quote(root)
                        + " is not MTConnectAssets, nor an asset of a standard type, nor one with an assetId",
                position);
    }

    private static AssetReadException other(String problem, Position position) {
        return new AssetReadException(AssetReadException.Reason.OTHER_DOCUMENT, problem, position, null);
    }

    /** An error may stand directly under the root, or in a list. */
    private static List<AgentError> errors(ElementNode root) {
        return root.getElements().stream()
                .filter(child -> !child.getName().getLocalPart().equals("Header"))
                .flatMap(child -> child.getName().getLocalPart().equals("Errors")
                        ? child.getElements().stream()
                        : Stream.of(child))
                .map(OtherDocuments::error)
                .toList();
    }

    private static AgentError error(ElementNode error) {
        String code = error.getAttribute("errorCode")
                .orElseGet(() -> codeOf(error.getName().getLocalPart()));
        String text = error.getElement("ErrorMessage")
                .map(ElementNode::getText)
                .or(() -> error.getAttribute("ErrorMessage"))
                .orElseGet(error::getText);
        return AgentError.of(code, Text.stripBlanks(text));
    }

    /** From 2.6 the element's name is the code: AssetNotFound is ASSET_NOT_FOUND. */
    private static String codeOf(String element) {
        boolean unnamed = element.equals("Error") || element.equals("ErrorDeprecated");
        return unnamed ? "" : element.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }
}

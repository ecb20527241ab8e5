package io.github.mtassets.opcua.internal.server;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.github.mtassets.opcua.internal.types.FileContent;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.jspecify.annotations.Nullable;

/** The methods of FileType, for reading only. A handle keeps the bytes that its file had when it was opened. */
final class OpenFiles implements SessionListener {
    private static final int MOST_PER_SESSION = 64;
    /** Half of the message size that Milo allows by default. */
    private static final int LONGEST_READ = 1 << 20;

    private static final int READ_MODE = 1;
    private static final int ALL_MODES = 0xF;

    private static final class Handle {
        final NodeId file;
        final byte[] bytes;
        int position;

        Handle(NodeId file, byte[] bytes) {
            this.file = file;
            this.bytes = bytes;
        }
    }

    private final Map<NodeId, Map<UInteger, Handle>> handlesBySession = new HashMap<>();
    private int lastHandle;

    /** Runs a method on a file; the description is null once the file's asset is gone. */
    CallMethodResult call(NodeId session, NodeId fileId, @Nullable NodeSpec file, CallMethodRequest request) {
        try {
            Variant[] arguments = Objects.requireNonNullElse(request.getInputArguments(), new Variant[0]);
            Object result = request.getMethodId().equals(NodeIds.FileType_Open)
                    ? open(session, file, arguments)
                    : use(session, fileId, file != null, request.getMethodId(), arguments);
            return result(StatusCode.GOOD, result == null ? new Variant[0] : new Variant[] {new Variant(result)});
        } catch (UaException e) {
            return result(e.getStatusCode(), new Variant[0]);
        }
    }

    private static CallMethodResult result(StatusCode status, Variant[] output) {
        return new CallMethodResult(status, new StatusCode[0], new DiagnosticInfo[0], output);
    }

    private UInteger open(NodeId session, @Nullable NodeSpec file, Variant[] arguments) throws UaException {
        FileContent content = file == null ? null : file.file();
        if (file == null || content == null) {
            throw new UaException(file == null ? StatusCodes.Bad_NodeIdUnknown : StatusCodes.Bad_MethodInvalid);
        }
        expect(arguments, 1);
        int mode = argument(arguments[0], UByte.class).intValue();
        if (mode != READ_MODE) {
            throw new UaException(
                    mode == 0 || mode > ALL_MODES ? StatusCodes.Bad_InvalidArgument : StatusCodes.Bad_NotWritable);
        }
        return register(session, new Handle(file.id(), content.bytes()));
    }

    private synchronized UInteger register(NodeId session, Handle handle) throws UaException {
        Map<UInteger, Handle> handles = handlesBySession.computeIfAbsent(session, unused -> new HashMap<>());
        if (handles.size() >= MOST_PER_SESSION) {
            throw new UaException(StatusCodes.Bad_ResourceUnavailable);
        }
        UInteger number;
        do {
            number = uint(Integer.toUnsignedLong(++lastHandle));
        } while (handles.putIfAbsent(number, handle) != null);
        return number;
    }

    private synchronized @Nullable Object use(
            NodeId session, NodeId file, boolean exists, NodeId method, Variant[] arguments) throws UaException {
        if (method.equals(NodeIds.FileType_Read)) {
            expect(arguments, 2);
            return read(handle(session, file, arguments), argument(arguments[1], Integer.class));
        }
        if (method.equals(NodeIds.FileType_GetPosition)) {
            expect(arguments, 1);
            return ulong(handle(session, file, arguments).position);
        }
        if (method.equals(NodeIds.FileType_SetPosition)) {
            expect(arguments, 2);
            Handle handle = handle(session, file, arguments);
            handle.position = argument(arguments[1], ULong.class)
                    .toBigInteger()
                    .min(BigInteger.valueOf(handle.bytes.length))
                    .intValue();
            return null;
        }
        if (method.equals(NodeIds.FileType_Close)) {
            expect(arguments, 1);
            Handle handle = handle(session, file, arguments);
            Objects.requireNonNull(handlesBySession.get(session)).values().remove(handle);
            return null;
        }
        if (!exists) {
            throw new UaException(StatusCodes.Bad_NodeIdUnknown);
        }
        throw new UaException(
                method.equals(NodeIds.FileType_Write) ? StatusCodes.Bad_NotWritable : StatusCodes.Bad_MethodInvalid);
    }

    private static ByteString read(Handle handle, int length) throws UaException {
        if (length <= 0) {
            throw new UaException(StatusCodes.Bad_InvalidArgument);
        }
        int start = handle.position;
        handle.position += Math.min(Math.min(length, LONGEST_READ), handle.bytes.length - start);
        return ByteString.of(Arrays.copyOfRange(handle.bytes, start, handle.position));
    }

    private Handle handle(NodeId session, NodeId file, Variant[] arguments) throws UaException {
        Handle handle = handlesBySession.getOrDefault(session, Map.of()).get(argument(arguments[0], UInteger.class));
        if (handle == null || !handle.file.equals(file)) {
            throw new UaException(StatusCodes.Bad_InvalidArgument);
        }
        return handle;
    }

    private static void expect(Variant[] arguments, int count) throws UaException {
        if (arguments.length != count) {
            throw new UaException(
                    arguments.length < count ? StatusCodes.Bad_ArgumentsMissing : StatusCodes.Bad_TooManyArguments);
        }
    }

    private static <T> T argument(Variant argument, Class<T> type) throws UaException {
        return Optional.ofNullable(argument.value())
                .filter(type::isInstance)
                .map(type::cast)
                .orElseThrow(() -> new UaException(StatusCodes.Bad_InvalidArgument));
    }

    /** The present value of a property of a file. */
    DataValue valueOf(NodeSpec file, NodeSpec property) {
        try {
            return switch (property.label()) {
                case "Size" ->
                    new DataValue(new Variant(
                            ulong(Objects.requireNonNull(file.file()).bytes().length)));
                case "OpenCount" ->
                    new DataValue(new Variant(ushort(Math.min(openCount(file.id()), UShort.MAX_VALUE))));
                default -> property.value();
            };
        } catch (UaException e) {
            return new DataValue(e.getStatusCode());
        }
    }

    private synchronized int openCount(NodeId file) {
        return (int) handlesBySession.values().stream()
                .flatMap(handles -> handles.values().stream())
                .filter(handle -> handle.file.equals(file))
                .count();
    }

    @Override
    public synchronized void onSessionClosed(Session session) {
        handlesBySession.remove(session.getSessionId());
    }
}

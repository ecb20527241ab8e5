package io.github.mtassets.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.core.util.VersionUtil;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import io.github.mtassets.jackson.internal.ModelJson;
import io.github.mtassets.jackson.internal.ModulePath;
import io.github.mtassets.jackson.internal.ScalarJson;
import io.github.mtassets.jackson.internal.ValueReader;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.json.internal.layout.JsonSyntax;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Lets a mapper of Jackson 2 read and write assets, their parts, documents and reports, in the shapes of
 * {@link AssetJson}. {@code findAndRegisterModules} finds it. Input that is no value of the class asked for raises
 * Jackson's {@code MismatchedInputException}.
 *
 * <p>Answers such as a job check, a diff, a shop or a magazine are written with a key for each getter, and null for what is
 * absent. Of those, a readiness and a reason can be read back.
 */
public final class Jackson2AssetModule extends com.fasterxml.jackson.databind.Module {
    static {
        ModulePath.requireJson();
    }

    private final ModelJson model;

    /** Makes a module that reads tolerantly and writes JSON version 2. */
    public Jackson2AssetModule() {
        this(AssetJson.reader(), AssetJson.writer());
    }

    /** Makes a module that uses a reader and a writer of {@link AssetJson} for assets and documents. */
    public Jackson2AssetModule(AssetReader reader, AssetWriter writer) {
        this.model = new ModelJson(reader, writer);
    }

    @Override
    public String getModuleName() {
        return "mtassets";
    }

    @Override
    public Version version() {
        String version = getClass().getPackage().getImplementationVersion();
        return VersionUtil.parseVersion(version, "io.github.mtassets", "asset-jackson");
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Serializers.Base() {
            @Override
            public @Nullable JsonSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription bean) {
                return ModelJson.writes(type.getRawClass()) ? new Serializer(model) : null;
            }
        });
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable JsonDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription bean) {
                return ModelJson.reads(type.getRawClass()) ? new Deserializer(model, type.getRawClass()) : null;
            }
        });
        context.addKeyDeserializers(
                (type, config, bean) -> ScalarJson.isText(type.getRawClass()) ? new Key(type.getRawClass()) : null);
    }

    private static MismatchedInputException mismatch(JsonParser input, Class<?> type, RuntimeException cause) {
        MismatchedInputException mismatch =
                MismatchedInputException.from(input, type, ValueReader.refusal(type, cause));
        mismatch.initCause(cause);
        return mismatch;
    }

    private static final class Serializer extends JsonSerializer<Object> {

        private final ModelJson model;

        Serializer(ModelJson model) {
            this.model = model;
        }

        @Override
        public void serialize(Object value, JsonGenerator output, SerializerProvider provider) throws IOException {
            try (JsonParser json = parser(model.print(value))) {
                copy(json, output);
            }
        }

        @Override
        public void serializeWithType(
                Object value, JsonGenerator output, SerializerProvider provider, TypeSerializer types)
                throws IOException {
            try (JsonParser json = parser(model.print(value))) {
                boolean object = json.isExpectedStartObjectToken();
                WritableTypeId id = types.writeTypePrefix(
                        output, types.typeId(value, object ? JsonToken.START_OBJECT : JsonToken.VALUE_STRING));
                if (object) {
                    while (json.nextToken() == JsonToken.FIELD_NAME) {
                        output.writeFieldName(json.currentName());
                        json.nextToken();
                        copy(json, output);
                    }
                } else {
                    copy(json, output);
                }
                types.writeTypeSuffix(output, id);
            }
        }

        private static JsonParser parser(String json) throws IOException {
            JsonParser parser = JsonSyntax.FACTORY.createParser(json);
            parser.nextToken();
            return parser;
        }

        /** Jackson's own copy would take decimals through a double. */
        private static void copy(JsonParser json, JsonGenerator output) throws IOException {
            int depth = 0;
            do {
                output.copyCurrentEventExact(json);
                depth += json.currentToken().isStructStart()
                        ? 1
                        : json.currentToken().isStructEnd() ? -1 : 0;
            } while (depth > 0 && json.nextToken() != null);
        }
    }

    private static final class Deserializer extends JsonDeserializer<Object> {
        private final ModelJson model;
        private final Class<?> type;

        Deserializer(ModelJson model, Class<?> type) {
            this.model = model;
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser input, DeserializationContext context) throws IOException {
            try {
                ValueReader value = model.reader(type);
                while (value.add(input.currentTokenId(), input.getText())) {
                    input.nextToken();
                }
                return value.value();
            } catch (AssetReadException | IllegalArgumentException e) {
                throw mismatch(input, type, e);
            }
        }

        @Override
        public Class<?> handledType() {
            return type;
        }
    }

    private static final class Key extends KeyDeserializer {
        private final Class<?> type;

        Key(Class<?> type) {
            this.type = type;
        }

        @Override
        public Object deserializeKey(String key, DeserializationContext context) throws IOException {
            try {
                return ScalarJson.ofText(key, type);
            } catch (IllegalArgumentException e) {
                throw mismatch(context.getParser(), type, e);
            }
        }
    }
}

package io.github.mtassets.jackson;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriter;
import java.io.IOException;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.json.JsonMapper;

/** The calls of a mapper that the tests make of both Jacksons. Modules are found by service loading. */
interface Mapper {
    String write(Object value) throws IOException;

    String writePretty(Object value) throws IOException;

    <T> T read(String json, Class<T> type) throws IOException;

    /** Goes through the mapper's tree model. */
    <T> T throughTree(Object value, Class<T> type) throws IOException;

    Class<? extends Exception> inputException();

    Mapper withTypeIds();

    Mapper with(AssetReader reader, AssetWriter writer);

    record Two(ObjectMapper mapper) implements Mapper {
        Two() {
            this(new ObjectMapper().findAndRegisterModules());
        }

        @Override
        public String write(Object value) throws IOException {
            return mapper.writeValueAsString(value);
        }

        @Override
        public String writePretty(Object value) throws IOException {
            return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(value);
        }

        @Override
        public <T> T read(String json, Class<T> type) throws IOException {
            return mapper.readValue(json, type);
        }

        @Override
        public <T> T throughTree(Object value, Class<T> type) throws IOException {
            return mapper.treeToValue(mapper.valueToTree(value), type);
        }

        @Override
        public Class<? extends Exception> inputException() {
            return MismatchedInputException.class;
        }

        @Override
        public Mapper withTypeIds() {
            return new Two(mapper.copy()
                    .activateDefaultTypingAsProperty(
                            BasicPolymorphicTypeValidator.builder()
                                    .allowIfSubType("io.github.mtassets.")
                                    .build(),
                            ObjectMapper.DefaultTyping.JAVA_LANG_OBJECT,
                            "@class"));
        }

        @Override
        public Mapper with(AssetReader reader, AssetWriter writer) {
            return new Two(new ObjectMapper().registerModule(new Jackson2AssetModule(reader, writer)));
        }
    }

    record Three(JsonMapper mapper) implements Mapper {
        Three() {
            this(JsonMapper.builder().findAndAddModules().build());
        }

        @Override
        public String write(Object value) {
            return mapper.writeValueAsString(value);
        }

        @Override
        public String writePretty(Object value) {
            return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(value);
        }

        @Override
        public <T> T read(String json, Class<T> type) {
            return mapper.readValue(json, type);
        }

        @Override
        public <T> T throughTree(Object value, Class<T> type) {
            return mapper.treeToValue(mapper.valueToTree(value), type);
        }

        @Override
        public Class<? extends Exception> inputException() {
            return tools.jackson.databind.exc.MismatchedInputException.class;
        }

        @Override
        public Mapper withTypeIds() {
            return new Three(mapper.rebuild()
                    .activateDefaultTypingAsProperty(
                            tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator.builder()
                                    .allowIfSubType("io.github.mtassets.")
                                    .build(),
                            DefaultTyping.JAVA_LANG_OBJECT,
                            "@class")
                    .build());
        }

        @Override
        public Mapper with(AssetReader reader, AssetWriter writer) {
            return new Three(JsonMapper.builder()
                    .addModule(new Jackson3AssetModule(reader, writer))
                    .build());
        }
    }
}

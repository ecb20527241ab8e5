package com.example.consumer;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** On the class path there is only Jackson 2. */
final class Jackson {
    static final String ABSENT = "tools.jackson.databind.ObjectMapper";

    private Jackson() {}

    static Object copy(Object value) throws IOException {
        ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
        return mapper.readValue(mapper.writeValueAsString(value), value.getClass());
    }
}

package com.example.consumer;

import tools.jackson.databind.json.JsonMapper;

/** On the module path there is only Jackson 3. */
final class Jackson {
    static final String ABSENT = "com.fasterxml.jackson.databind.ObjectMapper";

    private Jackson() {}

    static Object copy(Object value) {
        JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();
        return mapper.readValue(mapper.writeValueAsString(value), value.getClass());
    }
}

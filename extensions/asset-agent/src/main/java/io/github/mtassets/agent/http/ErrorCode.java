package io.github.mtassets.agent.http;

/** The errors that the handler gives, as the Error XSDs name them before and from 2.6. */
enum ErrorCode {
    ASSET_NOT_FOUND("AssetNotFound"),
    NO_DEVICE("NoDevice"),
    INVALID_URI("InvalidURI"),
    INVALID_XPATH("InvalidXPath"),
    INVALID_REQUEST("InvalidRequest"),
    INVALID_PARAMETER_VALUE("InvalidParameterValue"),
    OUT_OF_RANGE("OutOfRange"),
    UNAUTHORIZED("Unauthorized"),
    UNSUPPORTED("Unsupported"),
    TOO_MANY("TooMany"),
    INTERNAL_ERROR("InternalError");

    private final String element;

    ErrorCode(String element) {
        this.element = element;
    }

    String element() {
        return element;
    }

    /** The nearest code in the list that the XSDs have before 2.6. */
    String oldCode() {
        return switch (this) {
            case INVALID_PARAMETER_VALUE -> INVALID_REQUEST.name();
            case INVALID_XPATH -> "INVALID_PATH";
            default -> name();
        };
    }
}

package dev.tailcraft.input;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is written for the user: it names the place and the remedy. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** An error with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** An error with a message for the user and the fault behind it. */
    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The same error with its place, such as a file and line, in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}

package io.github.mtassets.model.internal.nc;

import java.util.List;
import java.util.Locale;

/** One program or subprogram of a file, with the {@linkplain #key keys} that it answers to. */
public record Routine(List<String> names, List<Mention> mentions) {
    /** One spelling for {@code O0100}, {@code 100} and {@code TNC:\JOBS\100.H}, or for {@code _N_BORE_SPF} and {@code bore.spf}. */
    static String key(String name) {
        String bare = name.strip().toUpperCase(Locale.ROOT);
        bare = bare.substring(Math.max(bare.lastIndexOf('/'), bare.lastIndexOf('\\')) + 1);
        bare = bare.replaceFirst("\\.[A-Z]{1,3}$", "").replaceFirst("^_N_(.+)_[MS]PF$", "$1");
        return bare.matches("O?\\d+") ? bare.replaceFirst("^O?0*(?=\\d)", "") : bare;
    }
}

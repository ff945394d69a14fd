package org.muster.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The source of a whole package in one text. It makes a released API out of what any clone has. */
final class Declarations extends SimpleJavaFileObject {
    private final String text;

    Declarations(String text) {
        super(URI.create("text:///" + text.hashCode()), Kind.SOURCE);
        this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    /** Lets one text hold many public classes. */
    @Override
    public boolean isNameCompatible(String name, Kind kind) {
        return !name.endsWith("-info");
    }

    /** Compiles into a folder, and returns a jar of that. */
    static Path compile(List<Declarations> packages, Path folder) {
        StringWriter errors = new StringWriter();
        List<String> options = List.of("--release", "17", "-proc:none", "-cp", "none", "-d", folder.toString());
        assertTrue(
                ToolProvider.getSystemJavaCompiler()
                        .getTask(errors, null, null, options, null, packages)
                        .call(),
                errors::toString);
        String jar = folder + ".jar";
        run("jar", "--create", "--file", jar, "-C", folder.toString(), ".");
        return Path.of(jar);
    }

    /** Runs a tool of the JDK, which must succeed. */
    static void run(String tool, String... arguments) {
        assertEquals(
                0,
                java.util.spi.ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments),
                tool + " failed");
    }
}

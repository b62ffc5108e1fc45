package clustertakt;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Programs may rely on every public class and member outside the window and the packages named internal, so none may go
 * or come unnoticed.
 */
class PublicSurfaceTest {
    private static final Path PROMISED = Path.of("src/test/resources/public-surface.txt");
    private static final Path FOUND = Path.of("target/public-surface.txt");

    @Test
    void thePublicSurfaceIsThePromisedOne() throws IOException {
        List<String> found = Product.CLASSES.stream()
                .filter(type -> !type.getPackageName().startsWith("clustertakt.ui"))
                .filter(type -> !type.getName().contains(".internal."))
                .<Class<?>>map(JavaClass::reflect)
                .filter(PublicSurfaceTest::isPublic)
                .flatMap(type ->
                        members(type).map(member -> type.getName().substring("clustertakt.".length()) + member))
                .sorted()
                .toList();
        Files.write(FOUND, found);
        List<String> promised = Files.readAllLines(PROMISED);

        assertThat(promised.stream().filter(line -> !found.contains(line)))
                .as("promised, but gone")
                .isEmpty();
        assertThat(found.stream().filter(line -> !promised.contains(line)))
                .as("newly public: hide it, or copy %s to %s", FOUND, PROMISED)
                .isEmpty();
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static Stream<String> members(Class<?> type) {
        Set<String> universal = Set.of("equals", "hashCode", "toString");
        return Stream.of(
                        Stream.of(""),
                        Arrays.stream(type.getFields()).map(field -> " " + field.getName()),
                        Arrays.stream(type.getConstructors())
                                .map(constructor -> " new" + names(constructor.getParameterTypes())),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers())
                                        && !method.isSynthetic()
                                        && !universal.contains(method.getName()))
                                .map(method -> " " + method.getName() + names(method.getParameterTypes()) + " "
                                        + method.getReturnType().getSimpleName()))
                .flatMap(Function.identity());
    }

    private static String names(Class<?>[] types) {
        return Arrays.stream(types).map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")"));
    }
}

package clustertakt.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "basedir", matches = ".+", disabledReason = "Only Maven's build writes the notices")
class NoticesTest {
    @Test
    void theNoticesHaveTheTermsOfAllThatIsBundledAndOfNothingElse() {
        assertThat(String.join("\n", Topic.NOTICES.lines()))
                .contains(
                        "javafx-graphics-",
                        "\"CLASSPATH\" EXCEPTION TO THE GPL",
                        "Copyright (c) 2013, ControlsFX",
                        "Copyright (c) 2022 mkpaz",
                        "Cole Bemis",
                        "Apache PDFBox",
                        "picocli-",
                        "The Inter Project Authors")
                .doesNotContain("junit-", "testfx-");
    }
}

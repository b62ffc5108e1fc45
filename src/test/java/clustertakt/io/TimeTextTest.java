package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "93|93",
                "7.5|7.5",
                "7,5|7.5",
                ",5|0.5",
                "0,125|0.125",
                "1.234|1.234",
                "93 S|93",
                "1,5 min|90",
                "4h|14400",
                "250 ms|0.25",
                "2:34|154",
                "2:34,5|154.5",
                "1:02:30|3750",
                "2 min 34 s|154",
                "2m34s|154",
                "2分34秒|154",
                "1 h 5 min|3900",
                "4,5 Min.|270",
                "2 мин|120",
                "0 days 00:02:34|154",
                "1 234,5|1234.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "９３|93",
                "1E+03|1000"
            })
    void aTimeIsReadAsPeopleTypeIt(String typed, double seconds) {
        assertThat(TimeText.parse(typed)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "1,234", "1,2,3", "2:5", "2:60", "NaN", "Infinity", "0x10", "5 d", "1 2", "3-4"})
    void anythingElseIsRefusedInASentence(String typed) {
        assertThatThrownBy(() -> TimeText.parse(typed))
                .isExactlyInstanceOf(NumberFormatException.class)
                .hasMessageEndingWith(".");
    }
}

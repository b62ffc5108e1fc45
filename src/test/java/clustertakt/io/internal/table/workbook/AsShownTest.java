package clustertakt.io.internal.table.workbook;

import static clustertakt.io.internal.table.workbook.RawWorkbook.row;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.Inputs;
import clustertakt.io.Opened;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A workbook is read as a spreadsheet shows it, or the user is told where it is not. */
class AsShownTest {
    private static final String COMPATIBILITY =
            " xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006' xmlns:hs='urn:hancom'"
                    + " xmlns:x='http://schemas.openxmlformats.org/spreadsheetml/2006/main' mc:Ignorable='hs'"
                    + " mc:ProcessContent='hs:wrap' xmlns='";

    private static RawWorkbook process(String format, String value) {
        return new RawWorkbook().withProcess(format.replace("<", "&lt;").replace("'", "&apos;"), "", value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [=0]"-";0.0" min"                      | 4.5    | 270
            [<10]0.0" min";0" s"                   | 4.5    | 270
            [<10]0.0" min";0" s"                   | 270    | 270
            [>=100]0" s";[>=1]0.0" min";0.000" h"  | 0.075  | 270
            [Red][<>4.5]0" s";[Blue]General" min"  | 4.5    | 270
            [<1]mm:ss;0                            | 270    | 270
            [>1]0;mm:ss                            | 0.003125 | 270
            [>1000]0" ms"                          | 270    | 270
            "Etch; "0.0" min"                      | 4.5    | 270
            \\;0.0" min";-0                         | 4.5    | 270
            0.0_;" min"                            | 4.5    | 270
            0.0" min";-0.0;"-";@                   | 4.5    | 270
            _(* #,##0.00_);_(* (#,##0.00);_(@_)    | 270    | 270
            #\\ ##0                                 | 1270   | 1270
            #'##0.0                                | 1270   | 1270
            0.00E+00                               | 270    | 270
            ?\\ ?/?" min"                           | 4.5    | 270
            ?\\ ?/8" min"                           | 4.5    | 270
            0 s                                    | 270    | 270
            0.0 min/wafer                          | 4.5    | 270
            0                                      | 270.4  | 270.4
            General                                | 269.99999999999994 | 270
            """)
    void theSectionThatAppliesIsRead(String format, String value, double seconds) throws Exception {
        Opened opened = process(format, value).open();
        assertThat(etch(opened)).isEqualTo(seconds);
        assertThat(opened.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0\\:00                  | 234    | 154   | as its format shows it: "2:34"
            00":"00                | 45     | 45    | as its format shows it: "00:45"
            0\\:00\\:00              | 10230  | 3750  | as its format shows it: "1:02:30"
            0":"00.0               | 234.5  | 154.5 | as its format shows it: "2:34.5"
            0"分"00"秒"             | 1234   | 754   | as its format shows it: "12分34秒"
            0":00"                 | 4      | 240   | as its format shows it: "4:00"
            0\\.0                   | 2345   | 234.5 | as its format shows it: "234.5"
            0"0"                   | 27     | 270   | as its format shows it: "270"
            0,                     | 154000 | 154   | holds 154000
            0.0," s"               | 154500 | 154.5 | holds 154500
            0,.0" min"             | 4500   | 270   | holds 4500
            #,##0,,                | 27e7   | 270   | holds 270000000
            [=60]"1 min";0" s"     | 60     | 60    | as its format shows it: "1 min"
            0" min"                | 2.5    | 150   | its format shows "3"
            [>200]"long";0         | 270    | 270   | its format shows "long"
            ;;;                    | 270    | 270   | its format shows nothing
            """)
    void anotherNumberThanTheCellHoldsIsNoted(String format, String value, double seconds, String note)
            throws Exception {
        Opened opened = process(format, value).open();
        assertThat(etch(opened)).isEqualTo(seconds);
        assertThat(opened.notes()).singleElement().asString().contains("row 5, Process", note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0\\:00     | 275
            0-00      | 234
            0\\ 00     | 234
            0.0,"k"   | 1500
            0"%"      | 50
            \\-0       | 270
            0" x 2"   | 135
            ss        | 0.003125
            h:mm:ss   | 1.003125
            """)
    void whatIsShownAsNoTimeIsRefusedForItsFormat(String format, String value) throws Exception {
        assertThat(process(format, value).refusal()).contains("row 5, column D", "its format");
    }

    private static double etch(Opened opened) {
        return opened.document().tool().processSteps().stream()
                .map(opened.document().tool()::step)
                .toList()
                .get(1)
                .process();
    }

    @Test
    void aZeroThatIsShownAsADashIsAZeroWithANote() throws Exception {
        Opened opened = process("0;-0;\"-\"??", "270")
                .with("<c r='E3' s='0' t='inlineStr'><is><t></t></is>", "<c r='E3' s='1'><v>0</v>")
                .open();
        assertThat(opened.document().tool().cluster(1).step(1).toString()).contains("residencyLimit=0.0");
        assertThat(opened.notes()).singleElement().asString().contains("Residency was read as the 0");
    }

    @Test
    void aNumberHeldAsTextHasTheUnitOfTheSectionForText() throws Exception {
        assertThat(new RawWorkbook()
                        .withProcess("0;0;0;@\" min\"", "t='str'", 4.5)
                        .notesOnTheRecipe())
                .isEmpty();
    }

    @Test
    void aNumberFormatInAConditionalFormatIsNoted() throws Exception {
        assertThat(new RawWorkbook()
                        .with(
                                "</cellXfs>",
                                "</cellXfs><dxfs><dxf/><dxf><numFmt formatCode='0 \\m\\i\\n'/></dxf></dxfs>")
                        .with(
                                "</sheetData>",
                                "</sheetData><conditionalFormatting sqref='F3'><cfRule dxfId='0'/></conditionalFormatting>"
                                        + "<conditionalFormatting sqref='A1 D4:D9'><cfRule dxfId='1'/></conditionalFormatting>")
                        .notesOnTheRecipe())
                .startsWith("In row 5, Process has a conditional format")
                .doesNotContain("Load");
    }

    @Test
    void aCountWithAnErrorOfRoundingIsWhole() throws Exception {
        assertThat(new RawWorkbook()
                        .with("<v>2</v>", "<v>1.9999999999999998</v>")
                        .notesOnTheRecipe())
                .isEmpty();
        assertThat(Inputs.table(Inputs.HEADER + "1,Etch,2.0000000000000004,154,20,2,3"))
                .isEqualTo(Inputs.table(Inputs.HEADER + "1,Etch,2,154,20,2,3"));
    }

    @Test
    void aFormulaThatGivesZeroIsNotedInEachColumnAndInARefusal() throws Exception {
        assertThat(new RawWorkbook()
                        .with("r='F3' s='0'><v>2", "r='F3'><f>C3</f><v>0")
                        .with("r='G3' s='0'><v>3", "r='G3'><f>C3+1</f><v>0")
                        .open()
                        .notes())
                .hasSize(2)
                .allSatisfy(note -> assertThat(note).contains("formula whose saved result is 0", "recalculate"));
        assertThat(new RawWorkbook().with("<v>270", "<f>D3+150</f><v>0").refusal())
                .contains("row 5", "recalculate");
        assertThat(new RawWorkbook().with("<v>270</v>", "<f>D3+150</f>").refusal())
                .contains("row 5", "recalculate");
    }

    private static String either(String requires, String choice, String fallback) {
        return "<mc:AlternateContent> <mc:Choice Requires='" + requires + "'>" + choice + "</mc:Choice> <mc:Fallback>"
                + fallback + "</mc:Fallback></mc:AlternateContent>";
    }

    @Test
    void ofAlternativesOneCountsInEveryPart() throws Exception {
        String plain = "<xf numFmtId='0' fontId='0'/>";
        String degas = row(3, 0, "Main", "Degas", 2, 120, "", 2, 3);
        String sheet = "<sheet name='Etch' sheetId='1' r:id='worksheet'/>";
        assertThat(process("0.0\"분\"", "4.5")
                        .with(" xmlns='", COMPATIBILITY)
                        .with(plain, either("hs", plain, plain))
                        .with("<font/>", either("hs", "<font><strike/></font>", either("x", "<font/>", "<font/>")))
                        .with("<si><t>Cool</t></si>", either("x hs", "<si><t>Hot</t></si>", "<si><t>Cool</t></si>"))
                        .with(degas, either("x", degas, degas.replace("120", "999")))
                        .with(sheet, either("hs", "<sheet name='Gone' r:id='gone'/>", sheet))
                        .with("<v>60</v>", "<v>" + either("hs", "1", "60") + "</v>")
                        .with("<row r='5'>", row(4, 2, "", "Old etch", 1, 300) + "<row r='5'>")
                        .notesOnTheRecipe())
                .isEqualTo("Row 4 left out: struck out in the sheet.");
    }

    @Test
    void aProgramsOwnMarkupIsPassedOverUnlessItMustBeUnderstood() throws Exception {
        assertThat(process("0.0\"분\"", "4.5")
                        .with(" xmlns='", COMPATIBILITY)
                        .with("<cellXfs>", "<cellXfs><hs:xf/><hs:other><xf/></hs:other>")
                        .with("<xf numFmtId='164'", "<xf hs:numFmtId='0' numFmtId='164'")
                        .with("<v>120</v>", "<hs:wrap><v>120</v></hs:wrap><extLst><ext><v>1</v></ext></extLst>")
                        .notesOnTheRecipe())
                .isEmpty();
        assertThat(new RawWorkbook()
                        .with(" xmlns='", " mc:MustUnderstand='hs'" + COMPATIBILITY)
                        .refusal())
                .contains("needs an addition of the program");
    }

    @ParameterizedTest
    @CsvSource({
        "93, 0, with Zstandard",
        "20, 0, with Zstandard",
        "95, 0, with XZ",
        "14, 0, with LZMA",
        "77, 0, method 77",
        "8, 1, password"
    })
    void aWayOfPackingThatIsNotReadIsNamed(short method, short flags, String cause) throws Exception {
        ByteBuffer zip = ByteBuffer.wrap(new RawWorkbook().bytes()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < zip.limit() - 12; at++) {
            // Each entry of the central directory starts so.
            if (zip.getInt(at) == 0x02014b50) {
                zip.putShort(at + 8, flags).putShort(at + 10, method);
            }
        }
        assertThat(Inputs.refusal("t.xlsx", zip.array())).startsWith("t.xlsx: ").contains(cause);
    }
}

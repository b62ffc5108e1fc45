package clustertakt.io.internal.opening;

import clustertakt.io.BadInputException;
import clustertakt.io.Opened;
import clustertakt.io.internal.table.Reading;
import clustertakt.io.internal.table.TableFault;
import clustertakt.io.internal.table.TableFile;
import clustertakt.model.Document;
import java.util.Optional;

/** What a file holds. A table is not yet a tool: the window lets the user correct how it is read. */
public sealed interface Contents {
    /** The size of a tool file or a text table. A workbook on the disk may be larger, as it is not held whole. */
    int MOST_BYTES = 10 * 1024 * 1024;

    /** The document, where a table is read by the rules alone. */
    Opened opened() throws BadInputException;

    /** A tool file. */
    record OfTool(Opened opened) implements Contents {}

    /** A recipe table, with the reading that the rules give it. Messages start with the name. */
    record OfTable(String name, TableFile file, Reading reading) implements Contents {
        @Override
        public Opened opened() throws BadInputException {
            Optional<TableFault> fault = reading.fault();
            if (fault.isPresent()) {
                throw new BadInputException(name + ": " + fault.get().getMessage(), fault.get());
            }
            return new Opened(new Document(reading.tool().orElseThrow()), reading.notes(), true);
        }
    }
}

package org.csbench.internal.reader.layout;

import java.io.IOException;
import java.util.List;

/** The first lines of a text or a sheet that are not blank, read only as they are asked for. */
public interface Head {
    /** Each way in which a line might be meant, the likeliest first and the line as a whole last; none past the end. */
    List<Split> splits(int index) throws IOException;
}

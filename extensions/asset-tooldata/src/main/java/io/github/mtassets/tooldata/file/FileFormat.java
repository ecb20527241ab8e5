package io.github.mtassets.tooldata.file;

/** The formats that {@link AssetFileReader} reads. Later releases may add some, so give a switch a default. */
public enum FileFormat {
    /** An MTConnect document in XML. */
    XML,
    /** An MTConnect document in JSON. */
    JSON,
    /** An ISO 13399 Part 21 file. */
    P21,
    /** A GTC package, as a zip or a folder. */
    GTC,
    /** A library of Autodesk Fusion, as JSON, {@code .tools} or CSV. */
    FUSION,
    /** DIN 4000, as XML or CSV. */
    DIN4000,
    /** A Heidenhain {@code TOOL.T}. */
    HEIDENHAIN,
    /** A LinuxCNC tool table. */
    LINUXCNC,
    /** A program of {@code G10} offsets. */
    G10,
    /** A list with a row for each tool, as text. */
    CSV,
    /** Such a list in an {@code .xlsx} or {@code .xlsm} workbook. */
    XLSX;

    /** Returns whether it is a catalogue, a library or a table, and so no MTConnect document. */
    public boolean isToolData() {
        return this != XML && this != JSON;
    }
}

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>A sheet of a spreadsheet, or a text file as read with one separator.</summary>
/// <param name="Rows">The filled rows, read anew by each enumeration. A damaged file throws <see cref="InvalidDataException"/>.</param>
internal sealed record Sheet(IEnumerable<TableRow> Rows, string? Name = null, bool IsHidden = false, char? Separator = null);

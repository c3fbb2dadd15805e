using PdfSharp.Pdf;

namespace Mila.SharedKernel.Files.Pdf;

/// <summary>People who sign beside their name, numbered, on A4. It is already in its reader's language.</summary>
/// <param name="Facts">Lines below the title, on every page.</param>
public sealed record SignatureList(string Title, IReadOnlyList<string> Facts, SignatureColumns Columns, IReadOnlyList<SignaturePart> Parts)
{
    /// <param name="footer">Words for a page's number and the number of pages.</param>
    public Download AsDownload(string fileName, Func<int, int, string> footer) =>
        new(fileName, "application/pdf", async (output, cancellation) =>
        {
            using var document = new PdfDocument { Language = Languages.Current.Name };
            document.Info.Title = Title;
            using (var pages = new SignaturePages(document, this))
            {
                pages.Draw(cancellation);
                pages.Finish(footer);
            }

            // PDFsharp writes synchronously and asks the stream for its position; a response allows neither.
            using var buffer = new MemoryStream();
            document.Save(buffer);
            buffer.Position = 0;
            await buffer.CopyToAsync(output, cancellation);
        });
}

public sealed record SignatureColumns(string Position, string Name, string Number, string Signature);

/// <summary>Begins on a page of its own, and counts from 1.</summary>
public sealed record SignaturePart(string Heading, IReadOnlyList<(string Name, string Number)> People);

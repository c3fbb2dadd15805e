using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Mila.SharedKernel.Files.Pdf;

/// <summary>A QR code as a one-bit image. It has no seams, and takes a tenth of the room that its squares would take as a path.</summary>
internal static class CodeImage
{
    private const string Name = "/Code";

    /// <param name="page">Its graphics are closed, and its content is not yet compressed.</param>
    /// <param name="box">From the page's top left corner.</param>
    public static void Paint(PdfPage page, bool[][] modules, XRect box)
    {
        var images = new PdfDictionary(page.Owner);
        images.Elements.SetReference(Name, Add(page.Owner, modules));
        page.Resources.Elements["/XObject"] = images;

        var content = page.Contents.Elements.GetDictionary(0)!.Stream;
        var paint = FormattableString.Invariant(
            $"\nq 0 g {box.Width:0.##} 0 0 {box.Height:0.##} {box.Left:0.##} {page.Height.Point - box.Bottom:0.##} cm {Name} Do Q\n");
        content.Value = [.. content.Value, .. Encoding.ASCII.GetBytes(paint)];
    }

    private static PdfDictionary Add(PdfDocument document, bool[][] modules)
    {
        // Four by four pixels a module, or a viewer that smooths images would blur the code. So a byte holds two modules.
        const int Scale = 4;
        var rowLength = (modules.Length + 1) / 2;
        var pixels = new byte[rowLength * modules.Length * Scale];
        for (var line = 0; line < modules.Length * Scale; line++)
        {
            for (var column = 0; column < modules.Length; column++)
            {
                // A mask paints where its bits are 0.
                if (!modules[line / Scale][column])
                {
                    pixels[(line * rowLength) + (column / 2)] |= (byte)(column % 2 == 0 ? 0xF0 : 0x0F);
                }
            }
        }

        var image = new PdfDictionary(document);
        image.Elements.SetName("/Subtype", "/Image");
        image.Elements.SetBoolean("/ImageMask", true);
        image.Elements.SetInteger("/Width", modules.Length * Scale);
        image.Elements.SetInteger("/Height", modules.Length * Scale);
        image.Elements.SetInteger("/BitsPerComponent", 1);
        image.CreateStream(pixels).Zip();
        document.Internals.AddObject(image);
        return image;
    }
}

using System.IO.Pipelines;

namespace Mila.SharedKernel.Files.Tables.Writing;

/// <summary>Stands between a library that writes synchronously now and then, as ZipArchive does, and an output that forbids it.</summary>
internal sealed class AsyncRelay(Stream output)
{
    // Without a threshold a write never waits; the caller bounds the memory by forwarding often.
    private readonly Pipe _pipe = new(new PipeOptions(pauseWriterThreshold: 0, useSynchronizationContext: false));

    public Stream Input => _pipe.Writer.AsStream();

    public async ValueTask ForwardAsync(CancellationToken cancellation)
    {
        if (_pipe.Reader.TryRead(out var written))
        {
            foreach (var part in written.Buffer)
            {
                await output.WriteAsync(part, cancellation);
            }

            _pipe.Reader.AdvanceTo(written.Buffer.End);
        }
    }
}

using MediatR;
using Mila.SharedKernel;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Kernel.Tests.Tables;

internal static class TestExports
{
    private static readonly TableWriter Writer = new(new Translator(new Composition([], typeof(TableWriter).Assembly)));

    public static TableExport Export(string[] columns, params IEnumerable<object?[]> rows) =>
        new("Mitglieder", new DateOnly(2025, 6, 15), columns, rows.ToAsyncEnumerable());

    public static async Task<byte[]> WriteAsync(this TableExport table, TableFormat format)
    {
        var (result, file) = await table.TryWriteAsync(format);
        result.ThrowIfFailed();
        return file;
    }

    public static async Task<(Result<Unit> Result, byte[] File)> TryWriteAsync(this TableExport table, TableFormat format)
    {
        var body = new ResponseBody();
        return (await Writer.WriteAsync(format, table, body, CancellationToken.None), [.. body.Bytes]);
    }

    /// <summary>As strict as Kestrel: no seeking and no synchronous writes.</summary>
    private sealed class ResponseBody : Stream
    {
        public List<byte> Bytes { get; } = [];

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            Bytes.AddRange(buffer.Span);
            return ValueTask.CompletedTask;
        }

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException("A synchronous write.");

        public override void Flush() => throw new InvalidOperationException("A synchronous flush.");

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}

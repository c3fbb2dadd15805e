using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>If one file is refused, none is stored. A voucher may come after its year is closed.</summary>
internal sealed record AddVouchers(Guid EntryId, IReadOnlyList<IncomingFile> Files) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed record RemoveVoucher(Guid EntryId, Guid FileId) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed record GetVoucher(Guid EntryId, Guid FileId) : IQuery<Download>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed class VoucherHandler(BookkeepingDbContext database, BookStore store, FileStore files, UnitOfWork unitOfWork)
    : IHandler<AddVouchers>, IHandler<RemoveVoucher>, IHandler<GetVoucher, Download>
{
    private const string Field = "files";

    public async Task<Result<Unit>> Handle(AddVouchers request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var entry = await store.EntryAsync(request.EntryId, cancellationToken);
        var ids = await database.Vouchers.Where(voucher => voucher.EntryId == entry.Id).Select(voucher => voucher.FileId)
            .ToListAsync(cancellationToken);
        if (request.Files.Count == 0 || ids.Count + request.Files.Count > Voucher.MaxPerEntry)
        {
            return Error.Invalid(Field, "voucher_count", Phrase.Of(
                "Choose a photo or a PDF. An entry can have {0} vouchers at most.", Voucher.MaxPerEntry));
        }

        var present = (await files.FindAsync(ids, cancellationToken)).Values.ToList();
        foreach (var incoming in request.Files)
        {
            var name = FileNames.Clean(incoming.Name);
            if (await FaultOfAsync(incoming, present, cancellationToken) is { } fault)
            {
                return fault.About(name) with { Field = Field };
            }

            var named = incoming with { Name = FileNames.Unused(name, present.Select(file => file.Name)) };
            var stored = (await files.AddAsync(named, cancellationToken)).Value;
            present.Add(stored);
            database.Add(new Voucher(stored.Id, entry.Id, calendar.Today));
            unitOfWork.Raise(new VoucherChanged(entry.Id, entry.Number, stored.Name, IsAdded: true));
        }

        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(RemoveVoucher request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var entry = await store.EntryAsync(request.EntryId, cancellationToken);
        var file = await FindAsync(request.EntryId, request.FileId, cancellationToken);
        if (entry.IsClosed(calendar))
        {
            return Error.Conflict("year_closed", Phrase.Of("The books of this entry’s year are closed, so its vouchers stay."));
        }

        await database.Vouchers.Where(voucher => voucher.FileId == file.Id).ExecuteDeleteAsync(cancellationToken);
        await files.DeleteAsync([file.Id], cancellationToken);
        entry.Tick(null);
        unitOfWork.Raise(new VoucherChanged(entry.Id, entry.Number, file.Name, IsAdded: false));
        return Result.Done;
    }

    public async Task<Result<Download>> Handle(GetVoucher request, CancellationToken cancellationToken) =>
        files.DownloadOf(await FindAsync(request.EntryId, request.FileId, cancellationToken)) with { SubjectId = request.EntryId };

    private static async Task<Error?> FaultOfAsync(IncomingFile incoming, List<StoredFile> present, CancellationToken cancellation)
    {
        if (FileLimits.Check(incoming.Size) is { } refusal)
        {
            return refusal;
        }

        var start = new byte[Math.Min(Voucher.SniffedBytes, incoming.Size)];
        await using (var content = incoming.Open())
        {
            await content.ReadExactlyAsync(start, cancellation);
        }

        if (!Voucher.IsPhotoOrPdf(start))
        {
            return Error.Invalid(Field, "no_voucher", Phrase.Of("This is neither a photo nor a PDF. Save or print it as a PDF first."));
        }

        var hash = await incoming.HashAsync(cancellation);
        return present.Find(file => file.Sha256 == hash) is { } same
            ? Error.Invalid(Field, "duplicate_file", Phrase.Of("This file is already here, as “{0}”.", same.Name))
            : null;
    }

    private async Task<StoredFile> FindAsync(Guid entryId, Guid fileId, CancellationToken cancellation) =>
        await database.Vouchers.AnyAsync(voucher => voucher.FileId == fileId && voucher.EntryId == entryId, cancellation)
            ? (await files.FindAsync([fileId], cancellation))[fileId]
            : throw new RuleViolationException(Error.NotFound(Phrase.Of("There is no such voucher.")));
}

using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

internal sealed record QueueAllContacts : ICommand
{
    public static Error NotSetUp { get; } =
        Error.Conflict("not_set_up", Phrase.Of("Vereinfacht is not set up: it needs the API address, a key and the club id."));

    public Permission Permission => VereinfachtPermissions.Manage;
}

internal sealed class QueueAllContactsHandler(VereinfachtDbContext database, ISettings settings, ClubClock clock)
    : IHandler<QueueAllContacts>
{
    public async Task<Result<Unit>> Handle(QueueAllContacts request, CancellationToken cancellationToken)
    {
        if (Connection.In(settings) is null)
        {
            return QueueAllContacts.NotSetUp;
        }

        var now = clock.Now;
        await database.Links.ExecuteUpdateAsync(set => set.SetProperty(link => link.DueAt, now), cancellationToken);
        return Result.Done;
    }
}

using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Register.Application.Members;

/// <summary>The club's custom fields and groups, read once a transaction. Whoever changes them calls <see cref="Forget"/>.</summary>
internal sealed class Definitions(
    MembershipDbContext database, DatabaseSession session, ISettings settings, ClubClock clock, ActorContext actors)
{
    private List<CustomField>? _fields;
    private List<Group>? _groups;
    private int _readInTransaction;

    public bool ShowsStaffData => actors.May(MemberPermissions.ReadStaffData);

    public async Task<IReadOnlyList<CustomField>> FieldsAsync(CancellationToken cancellation)
    {
        ForgetWhatIsOutdated();
        return _fields ??= await database.CustomFields.AsNoTracking()
            .OrderBy(field => field.Position)
            .ThenBy(field => field.Id)
            .ToListAsync(cancellation);
    }

    public async Task<IReadOnlyList<CustomField>> VisibleFieldsAsync(CancellationToken cancellation) =>
        [.. (await FieldsAsync(cancellation)).Where(field => ShowsStaffData || !field.StaffOnly)];

    public async Task<IReadOnlyList<Group>> GroupsAsync(CancellationToken cancellation)
    {
        ForgetWhatIsOutdated();
        return _groups ??= await database.Groups.AsNoTracking()
            .OrderBy(group => group.Position)
            .ThenBy(group => group.Id)
            .ToListAsync(cancellation);
    }

    public async Task<MemberRules> RulesAsync(CancellationToken cancellation) => new(
        settings.Get(MemberSettings.EmailPolicy),
        clock.Today,
        settings.Get(ClubSettings.Country),
        (await FieldsAsync(cancellation)).ToDictionary(field => field.Id))
    {
        AllowsFutureJoinDates = settings.Get(MemberSettings.FutureJoinDates),
    };

    public void Forget() => (_fields, _groups) = (null, null);

    private void ForgetWhatIsOutdated()
    {
        if (_readInTransaction != session.TransactionsBegun)
        {
            Forget();
            _readInTransaction = session.TransactionsBegun;
        }
    }
}

using Mila.SharedKernel.Settings;

namespace Mila.Membership.Domain;

internal sealed class Privacy : ISettingSource
{
    public const int DefaultYears = 10;
    public const int MaxYears = 100;

    /// <summary>An admin for anybody; everyone else for themselves.</summary>
    public static Permission Export { get; } = new("personal_data.export", Scope.Linked, Scope.Linked, Scope.Linked);

    public static Permission Erase { get; } = Permission.ForAdmins("personal_data.erase");

    /// <summary>Counted from the end of the year of the exit, as tax law counts.</summary>
    public static Setting<int?> RetentionYears { get; } =
        SettingOf.Number("privacy.retention_years", 0, MaxYears).Labelled(Phrase.Of("Years to keep former members"));

    public IEnumerable<Setting> Settings => [RetentionYears];

    public static bool MayExport(Actor actor, Guid? memberUserId) =>
        actor.ScopeOf(Export) == Scope.All || (actor.May(Export) && memberUserId is not null && memberUserId == actor.UserId);
}

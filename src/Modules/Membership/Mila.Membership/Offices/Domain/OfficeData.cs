namespace Mila.Membership.Offices.Domain;

/// <param name="Since">An office's first day, or the day of an honour.</param>
/// <param name="Until">An office's last day, as it was entered. <see cref="Holder.LastDayOf"/> says when it really ends.</param>
internal sealed record OfficeData(OfficeKind Kind, string Title, DateOnly Since, DateOnly? Until = null)
{
    public Phrase Period => (Kind, Until) switch
    {
        (OfficeKind.Honour, _) => new("{0:d}", [Since]),
        (_, null) => Phrase.Of("from {0:d} on", Since),
        _ => Phrase.Of("from {0:d} until {1:d}", Since, Until),
    };

    public Phrase KindLabel => Kind == OfficeKind.Office ? Phrase.Of("Office") : Phrase.Of("Honour");
}

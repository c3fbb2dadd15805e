using Mila.Membership.Register.Domain;

namespace Mila.Membership.Offices.Domain;

internal enum OfficeKind
{
    Office,
    Honour,
}

/// <summary>That a member holds or held an office, or was given an honour.</summary>
internal sealed class OfficeEntry : Aggregate, IRowOfMember
{
    private OfficeEntry()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such office or honour."));

    public Guid Id { get; private init; }

    public Guid MemberId { get; private set; }

    public OfficeKind Kind { get; private init; }

    public string Title { get; private set; } = "";

    public DateOnly Since { get; private set; }

    public DateOnly? Until { get; private set; }

    public OfficeData Data => new(Kind, Title, Since, Until);

    public static OfficeEntry Add(Guid memberId, OfficeData data)
    {
        var entry = new OfficeEntry { Id = Ids.Next(), MemberId = memberId, Kind = data.Kind };
        entry.Take(data);
        entry.Raise(new OfficeChanged(memberId, null, data));
        return entry;
    }

    public void Change(OfficeData data)
    {
        if (data == Data)
        {
            return;
        }

        Raise(new OfficeChanged(MemberId, Data, data));
        Take(data);
    }

    public void PassTo(Guid memberId) => MemberId = memberId;

    public void Delete() => Raise(new OfficeChanged(MemberId, Data, null));

    private void Take(OfficeData data) => (Title, Since, Until) = (data.Title, data.Since, data.Until);
}

/// <summary>An entry was made (no <paramref name="Before"/>), changed, or deleted (no <paramref name="After"/>).</summary>
internal sealed record OfficeChanged(Guid MemberId, OfficeData? Before, OfficeData? After) : IDomainEvent;

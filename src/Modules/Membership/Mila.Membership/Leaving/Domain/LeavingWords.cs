namespace Mila.Membership.Leaving.Domain;

internal static class LeavingWords
{
    public static Phrase Label(this NoticeTarget target) => target switch
    {
        NoticeTarget.Month => Phrase.Of("at the end of a month"),
        NoticeTarget.Quarter => Phrase.Of("at the end of a quarter"),
        NoticeTarget.HalfYear => Phrase.Of("at the end of a half-year"),
        NoticeTarget.FeeYear => Phrase.Of("at the end of the fee year"),
        _ => Phrase.Of("on any day"),
    };

    public static Phrase Label(this LeavingReason reason) => reason switch
    {
        LeavingReason.Moved => Phrase.Of("Moved away"),
        LeavingReason.Time => Phrase.Of("No time"),
        LeavingReason.Interest => Phrase.Of("Other interests"),
        LeavingReason.Cost => Phrase.Of("Too expensive"),
        LeavingReason.AgeOrHealth => Phrase.Of("Age or health"),
        LeavingReason.OtherClub => Phrase.Of("Joined another club"),
        LeavingReason.Dissatisfied => Phrase.Of("Dissatisfied"),
        LeavingReason.Expelled => Phrase.Of("Expelled"),
        LeavingReason.Other => Phrase.Of("Another reason"),
        LeavingReason.Death => Phrase.Of("Death"),
        _ => Phrase.Of("No reason given"),
    };
}

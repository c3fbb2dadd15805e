namespace Mila.Payments.Mandates.Application;

internal static class MandateWording
{
    public static Phrase For(string club) => Phrase.Of(
        "I authorise {0} to collect recurring payments from my account by direct debit, "
        + "and I instruct my bank to honour these debits. "
        + "I can ask for a refund within eight weeks of a debit. The terms agreed with my bank apply.",
        club);
}

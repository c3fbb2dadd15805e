namespace Mila.SharedKernel.Infrastructure.Localization;

public static class Values
{
    /// <summary>Any value of a field or a cell, in the reader's words. Every <see cref="decimal"/> is money.</summary>
    public static Phrase Show(object? value) => value switch
    {
        Phrase phrase => phrase,
        true => Phrase.Of("Yes"),
        false => Phrase.Of("No"),
        decimal amount => new("{0:C}", [amount]),
        _ => Phrase.Verbatim(value),
    };
}

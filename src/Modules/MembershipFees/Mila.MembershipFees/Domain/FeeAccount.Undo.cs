namespace Mila.MembershipFees.Domain;

// Taking back what an import did.
internal sealed partial class FeeAccount
{
    /// <summary>For a member who was not being billed until the import gave them a fee type or a join date.</summary>
    /// <param name="billedUntil">Null if they had no cycle at all.</param>
    public void TakeBackBillingAfter(DateOnly? billedUntil, BillingTerms terms)
    {
        RemoveUntouched(cycle => !(cycle.CycleStart <= billedUntil));
        BillDue(terms);
    }

    /// <summary>The very date, even a computed one: the settings that it came from may have changed.</summary>
    public void RestoreFeeStart(DateOnly? start, bool isManual, BillingTerms terms)
    {
        FeeStartIsManual = isManual;
        MoveFeeStart(start, terms);
        BillDue(terms);
    }
}

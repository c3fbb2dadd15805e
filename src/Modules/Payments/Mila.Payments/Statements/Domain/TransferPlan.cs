namespace Mila.Payments.Statements.Domain;

/// <param name="Receipts">None unless the match is proof.</param>
internal sealed record JudgedTransfer(BankLine Line, LineMatch Match, List<IncomingMoney> Receipts);

/// <summary>
/// What becomes of transfers if they are judged one after the other, by their days, together with the later ones that Mila has booked
/// already. It changes no line.
/// </summary>
internal sealed class TransferPlan
{
    public List<JudgedTransfer> Proven { get; } = [];

    public List<JudgedTransfer> Waiting { get; } = [];

    /// <summary>Booked before, but no longer proven now that an earlier transfer has paid what it paid.</summary>
    public List<JudgedTransfer> Overtaken { get; } = [];

    /// <param name="booked">The later transfers, with what each has paid.</param>
    /// <param name="open">As if those had not been booked.</param>
    public static TransferPlan Make(
        List<BankLine> transfers, Dictionary<BankLine, List<PayerShare>> booked, TransferMatcher matcher, OpenAmounts open)
    {
        var plan = new TransferPlan();
        HashSet<Guid> paidAnew = [];
        foreach (var line in transfers.Concat(booked.Keys).InBookingOrder())
        {
            var shares = booked.GetValueOrDefault(line);
            var stands = shares is not null && !shares.Exists(share => paidAnew.Contains(share.PayerId));
            var match = stands ? null : matcher.Match(line.Payment, line.BookedOn, open);
            if (match is { IsProof: false })
            {
                (shares is null ? plan.Waiting : plan.Overtaken).Add(new(line, match, []));
                continue;
            }

            if (shares is null)
            {
                shares = open.Divide(line.Amount, match!.PayerIds);
                paidAnew.UnionWith(shares.Select(share => share.PayerId));
                plan.Proven.Add(new(line, match, shares.ConvertAll(share => share.ToTransfer(line.BookedOn))));
            }

            open.Deduct(shares);
        }

        return plan;
    }
}

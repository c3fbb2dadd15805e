using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Privacy;

namespace Mila.Domain.Tests.Payments;

public sealed class BankLineStateTests
{
    [Theory]
    [InlineData("Suggest", "Suggested → Suggested, Unmatched → Suggested")]
    [InlineData("BookAsTransfer", "Suggested → Booked, Unmatched → Booked")]
    [InlineData("BookForDebits", "Suggested → Booked, Unmatched → Booked")]
    [InlineData("SetAside", "Suggested → Ignored, Unmatched → Ignored")]
    [InlineData("Reverse", "Suggested → Booked, Unmatched → Booked")]
    [InlineData("BringBack", "Ignored → Unmatched")]
    [InlineData("TakeAsNew", "")]
    [InlineData("Unbook", "Booked → Unmatched")]
    public void A_step_is_taken_only_from_these_states_and_then_raises_an_event(string step, string allowed)
    {
        List<string> taken = [];
        foreach (var before in Enum.GetValues<LineStatus>())
        {
            var line = LineThatIs(before);

            var wasTaken = Take(step, line);

            Assert.Equal(wasTaken ? 1 : 0, line.TakeEvents().Count);
            Assert.True(wasTaken || line.Status == before);
            taken.AddRange(wasTaken ? [$"{before} → {line.Status}"] : []);
        }

        Assert.Equal(allowed, string.Join(", ", taken));
    }

    [Fact]
    public void Money_that_went_out_is_no_transfer() => Assert.False(Take("BookAsTransfer", LineThatIs(LineStatus.Unmatched, -120)));

    private static BankLine LineThatIs(LineStatus status, decimal amount = 120)
    {
        var line = BankLine.Of(Guid.NewGuid(), TestDebits.DueOn, new(amount, "Ilka Brandhoff", null, "Beitrag"), default);
        var wasTaken = status switch
        {
            LineStatus.Booked => Take("BookAsTransfer", line),
            LineStatus.Suggested => Take("Suggest", line),
            LineStatus.Ignored => Take("SetAside", line),
            _ => true,
        };
        Assert.True(wasTaken);
        line.TakeEvents();
        return line;
    }

    private static bool Take(string step, BankLine line) => step switch
    {
        "Suggest" => !line.Wait(new(MatchReason.NameOnly) { PayerIds = [Guid.NewGuid()] }).Failed,
        "BookAsTransfer" => !line.BookAsTransfer(
            MatchReason.ByHand, [new PayerShare(Guid.NewGuid(), 120).ToTransfer(line.BookedOn)]).Failed,
        "BookForDebits" => !line.BookForDebits(MatchReason.Batch, []).Failed,
        "SetAside" => !line.SetAside(MatchReason.NoFee).Failed,
        "Reverse" => !line.Reverse([LineThatIs(LineStatus.Unmatched, -line.Amount)]).Failed,
        "BringBack" => !line.BringBack().Failed,
        "TakeAsNew" => !line.TakeAsNew().Failed,
        _ => !line.Unbook(new(MatchReason.Undone)).Failed,
    };
}

using System.Xml.Linq;
using System.Xml.Schema;
using CsCheck;
using Mila.MembershipFees.Contracts;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.DebitRuns.Infrastructure;

namespace Mila.Domain.Tests.Payments;

public sealed class DebitFileTests
{
    [Fact]
    public void Whatever_the_names_and_amounts_a_file_is_valid_and_keeps_the_German_rules()
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, Repository.ReferenceFile("xsd/pain.008.001.08.xsd"));
        var names = Gen.Char["aZ äÖßéŁ王&<>\"'_/\\\t\n€\u0301\uD83D."].Array[0, 160].Select(signs => new string(signs));
        var payers = Gen.Select(names, Gen.Int[1, 99_999_999], Gen.Bool).Array[1, 5];
        var random = new PCG(1, 20270315);
        for (var round = 0; round < 200; round++)
        {
            var sample = payers.Generate(random, null, out _);
            var run = new DebitRun { Name = sample[0].Item1, CollectOn = new(2027, 3, 15), CreatedAt = DateTimeOffset.UnixEpoch };
            var bytes = Pain008.Write(
                run, new(run.Name, TestBank.OtherIban, null, "DE98ZZZ09999999999"), [.. sample.Select(payer => Order(run, payer))]);
            var file = XDocument.Load(new MemoryStream(bytes));

            file.Validate(schemas, (_, fault) => Assert.Fail(fault.Message));
            Assert.Equal("<?xml"u8.ToArray(), bytes[..5]);
            Assert.All(file.Descendants().Where(element => !element.HasElements), leaf =>
                Assert.Matches(@"^(?! )[a-zA-Z0-9/\-?:().,'+ ]+\z", leaf.Value));
            Assert.All(file.Texts("Nm"), name => Assert.InRange(name.Length, 1, 70));
            Assert.Equal([Money.ToWire(sample.Sum(payer => payer.Item2 / 100m))], file.Texts("CtrlSum").Distinct());
        }
    }

    [Theory]
    [InlineData("2027-03-15", null)]
    [InlineData("2027-03-02", null)]
    [InlineData("2027-02-26", "too_early")]
    [InlineData("2027-03-01", "too_early")]
    [InlineData("2027-03-13", "not_a_target_day")]
    [InlineData("2027-03-26", "not_a_target_day")]
    [InlineData("2027-03-29", "not_a_target_day")]
    [InlineData("2027-12-24", null)]
    public void On_1_March_2027_a_due_date_is_a_later_TARGET_day(string due, string? code) =>
        Assert.Equal(code, TargetCalendar.FaultOf(DateOnly.ParseExact(due, "O"), new(2027, 3, 1))?.Code);

    [Fact]
    public void Bank_numbers_are_read_as_people_type_them_and_checked()
    {
        Assert.Equal(TestBank.Iban, BankNumbers.ParseIban("IBAN: de89 3704-0044 0532 0130 00").Value);
        Assert.Equal("invalid_iban", BankNumbers.ParseIban("DE88370400440532013000").Errors[0].Code);
        Assert.Equal("outside_sepa", BankNumbers.ParseIban("TR330006100519786457841326").Errors[0].Code);
        Assert.Equal("DE98ABC09999999999", BankNumbers.ParseCreditorId("de98 abc 09999999999").Value);
        Assert.True(BankNumbers.ParseCreditorId("DE97ZZZ09999999999").Failed);
    }

    private static DebitOrder Order(DebitRun run, (string Name, int Cents, bool IsAbroad) payer)
    {
        var mandate = TestDebits.Mandate();
        mandate.Change(mandate.Data with
        {
            Iban = payer.IsAbroad ? "CH9300762011623852957" : TestBank.Iban,
            Bic = payer.IsAbroad ? "UBSWCHZH80A" : null,
            AccountHolder = payer.Name,
        });
        var debit = run.Order([(new Claim(Guid.NewGuid(), [], payer.Cents / 100m), mandate)])[0];
        var address = payer.IsAbroad ? new BankAddress(payer.Name, payer.Name, payer.Name, payer.Name, "CH") : null;
        var amendment = new Amendment(
            payer.Cents % 2 == 0 ? "OLD-1" : null,
            HasNewAccount: true,
            payer.Cents % 3 == 0 ? payer.Name : null,
            payer.Cents % 5 == 0 ? "DE98ABC09999999999" : null);
        return new(debit, mandate, payer.Name, address, amendment);
    }
}

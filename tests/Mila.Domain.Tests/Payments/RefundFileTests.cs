using System.Xml.Linq;
using System.Xml.Schema;
using CsCheck;
using Mila.MembershipFees.Contracts;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Refunds.Domain;
using Mila.Payments.Refunds.Infrastructure;

namespace Mila.Domain.Tests.Payments;

public sealed class RefundFileTests
{
    [Fact]
    public void Whatever_the_names_and_amounts_a_file_is_valid_and_keeps_the_German_rules()
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, Repository.ReferenceFile("xsd/pain.001.001.09.xsd"));
        var names = Gen.Char["aZ äÖßéŁ王&<>\"'_/\\\t\n€\u0301\uD83D."].Array[0, 160].Select(signs => new string(signs));
        var payers = Gen.Select(names, Gen.Int[1, 99_999_999], Gen.Bool, (name, cents, hasBic) => (name, cents, hasBic)).Array[1, 5];
        var random = new PCG(1, 20270315);
        for (var round = 0; round < 200; round++)
        {
            var sample = payers.Generate(random, null, out _);
            var (name, _, isAbroad) = sample[0];
            var run = new RefundRun { ExecuteOn = new(2027, 3, 15), CreatedAt = DateTimeOffset.UnixEpoch };
            var refunds = run.Order(sample.Select(
                payer => (new PayerCredit(Guid.NewGuid(), payer.cents / 100m), new RefundAccount(payer.name, TestBank.Iban))));
            var bytes = Pain001.Write(
                run,
                new(name, TestBank.OtherIban, isAbroad ? "BYLADEM1001" : null, ""),
                isAbroad ? new BankAddress(name, null, name, name, "DE") : null,
                [.. refunds.Zip(sample, (refund, payer) => new TransferOrder(refund, payer.hasBic ? "COBADEFFXXX" : null, payer.name))]);
            var file = XDocument.Load(new MemoryStream(bytes));

            Assert.Equal("urn:iso:std:iso:20022:tech:xsd:pain.001.001.09", file.Root!.Name.NamespaceName);
            file.Validate(schemas, (_, fault) => Assert.Fail(fault.Message));
            Assert.Equal("<?xml"u8.ToArray(), bytes[..5]);
            Assert.All(file.Descendants().Where(element => !element.HasElements), leaf =>
                Assert.Matches(@"^(?! )[a-zA-Z0-9/\-?:().,'+ ]+\z", leaf.Value));
            Assert.All(file.Texts("Nm"), text => Assert.InRange(text.Length, 1, 70));
            Assert.All(file.Texts("EndToEndId"), id => Assert.Matches("^REFUND-[0-9A-F]{20}-[0-9]{7}$", id));
            Assert.Equal([Money.ToWire(sample.Sum(payer => payer.cents / 100m))], file.Texts("CtrlSum").Distinct());
        }
    }

    [Theory]
    [InlineData("2027-03-01", null)]
    [InlineData("2027-02-26", "too_early")]
    [InlineData("2027-03-26", "not_a_target_day")]
    [InlineData("2028-03-02", "too_late")]
    public void On_1_March_2027_transfers_are_dated_that_day_or_a_later_TARGET_day(string day, string? code) =>
        Assert.Equal(code, RefundRun.FaultOf(DateOnly.ParseExact(day, "O"), new(2027, 3, 1))?.Code);
}

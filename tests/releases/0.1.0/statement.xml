<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">
<BkToCstmrStmt><Stmt><Ntry><Amt Ccy="EUR">480.00</Amt><CdtDbtInd>CRDT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-15</Dt></BookgDt><AcctSvcrRef>B1</AcctSvcrRef><NtryDtls><Btch><PmtInfId>MILA-700097C2E3447C07EE65</PmtInfId></Btch>
<TxDtls><Refs><EndToEndId></EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm></Nm></Pty></Dbtr><DbtrAcct><Id><IBAN></IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Batch</Ustrd></RmtInf>
</TxDtls></NtryDtls></Ntry><Ntry><Amt Ccy="EUR">123.00</Amt><CdtDbtInd>DBIT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-22</Dt></BookgDt><AcctSvcrRef>R102</AcctSvcrRef><NtryDtls><Btch><PmtInfId></PmtInfId></Btch>
<TxDtls><Refs><EndToEndId>MILA-700097C2E3447C07EE65-E0000002</EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm></Nm></Pty></Dbtr><DbtrAcct><Id><IBAN></IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Return</Ustrd></RmtInf><RtrInf><Rsn><Cd>AM04</Cd></Rsn></RtrInf>
</TxDtls></NtryDtls></Ntry><Ntry><Amt Ccy="EUR">123.00</Amt><CdtDbtInd>DBIT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-22</Dt></BookgDt><AcctSvcrRef>R103</AcctSvcrRef><NtryDtls><Btch><PmtInfId></PmtInfId></Btch>
<TxDtls><Refs><EndToEndId>MILA-700097C2E3447C07EE65-E0000003</EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm></Nm></Pty></Dbtr><DbtrAcct><Id><IBAN></IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Return</Ustrd></RmtInf><RtrInf><Rsn><Cd>AC04</Cd></Rsn></RtrInf>
</TxDtls></NtryDtls></Ntry><Ntry><Amt Ccy="EUR">120.00</Amt><CdtDbtInd>CRDT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-22</Dt></BookgDt><AcctSvcrRef>T1</AcctSvcrRef><NtryDtls><Btch><PmtInfId></PmtInfId></Btch>
<TxDtls><Refs><EndToEndId></EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm>Silke Uhlig</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN>DE02120300000000202051</IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Mitgliedsnummer 118</Ustrd></RmtInf>
</TxDtls></NtryDtls></Ntry><Ntry><Amt Ccy="EUR">120.00</Amt><CdtDbtInd>CRDT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-22</Dt></BookgDt><AcctSvcrRef></AcctSvcrRef><NtryDtls><Btch><PmtInfId></PmtInfId></Btch>
<TxDtls><Refs><EndToEndId></EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm>Timo Zander</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN></IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Beitrag</Ustrd></RmtInf>
</TxDtls></NtryDtls></Ntry><Ntry><Amt Ccy="EUR">33.00</Amt><CdtDbtInd>CRDT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-22</Dt></BookgDt><AcctSvcrRef></AcctSvcrRef><NtryDtls><Btch><PmtInfId></PmtInfId></Btch>
<TxDtls><Refs><EndToEndId></EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm>Wanda Unbekannt</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN></IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Thanks</Ustrd></RmtInf>
</TxDtls></NtryDtls></Ntry><Ntry><Amt Ccy="EUR">500.00</Amt><CdtDbtInd>CRDT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-22</Dt></BookgDt><AcctSvcrRef></AcctSvcrRef><NtryDtls><Btch><PmtInfId></PmtInfId></Btch>
<TxDtls><Refs><EndToEndId></EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm>Town Hall</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN></IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Grant</Ustrd></RmtInf>
</TxDtls></NtryDtls></Ntry><Ntry><Amt Ccy="EUR">250.00</Amt><CdtDbtInd>DBIT</CdtDbtInd>
<Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>2025-04-22</Dt></BookgDt><AcctSvcrRef></AcctSvcrRef><NtryDtls><Btch><PmtInfId></PmtInfId></Btch>
<TxDtls><Refs><EndToEndId></EndToEndId></Refs>
<RltdPties><Dbtr><Pty><Nm>Sports Hall</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN></IBAN></Id></DbtrAcct></RltdPties>
<RmtInf><Ustrd>Rent</Ustrd></RmtInf>
</TxDtls></NtryDtls></Ntry></Stmt></BkToCstmrStmt></Document>
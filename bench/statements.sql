--Statements
--;@document ACCOUNT
--;tStatement of account
--;@block left; &{SELLER}
--;@block left; &{REGION}
--;@block right; Account &{ACCOUNT}
--;@page-foot Alder & Finch; ; Page &PAGE of &PAGES
--;O ACCOUNT; SELLER; REGION
--;D #,##0.00; AMOUNT
--;L1;Amount due;ACCOUNT
--;S AMOUNT; S
SELECT ordno / 20 AS "ACCOUNT", seller AS "SELLER", region AS "REGION", ordno AS "ORDNO", orddate AS "ORDDATE",
       item AS "ITEM", amount AS "AMOUNT"
FROM bench_lines WHERE ordno < 100000 ORDER BY ordno

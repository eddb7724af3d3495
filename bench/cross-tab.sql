--Order lines by region, seller and month
--;O ORDNO; ORDDATE; ITEM; UNITS; REBATE
--;D #,##0.00; AMOUNT
--;L0;All regions
--;L1;Region &REGION ;REGION
--;S AMOUNT; S; A; M; m; C
--;@across MONTH; AMOUNT
--;P A4; FS8; L
SELECT region AS "REGION", seller AS "SELLER", ordno AS "ORDNO", orddate AS "ORDDATE",
       item AS "ITEM", units AS "UNITS", amount AS "AMOUNT", rebate AS "REBATE",
       CAST(date_part('month', orddate) AS INTEGER) AS "MONTH"
FROM bench_lines ORDER BY ordno
